@echo off
rem Runs Cairn from an unpacked archive, with the JVM flags that lib\launch.sh explains.
rem JAVA_HOME picks the JDK; JAVA_OPTS and then CAIRN_OPTS add JVM flags.
rem Paths and arguments may hold brackets and exclamation marks, so they are expanded neither in a
rem block nor with delayed expansion on.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the exit code.
set "ERRORLEVEL="

call :find_java
if errorlevel 1 exit /b 2
call :require_java_17
if errorlevel 1 exit /b 2
call :find_jars
call :choose_memory_flags

set "CAIRN_QUIET=-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr"
set "CAIRN_SPEED=-XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=700 -XX:FreqInlineSize=60"
set "CAIRN_SPEED=%CAIRN_SPEED% -XX:LoopUnrollLimit=0 -XX:-RangeCheckElimination -XX:-UseLoopPredicate -XX:-UseProfiledLoopPredicate"
set "CAIRN_SPEED=%CAIRN_SPEED% -XX:PretenureSizeThreshold=64k"

rem Cairn writes UTF-8, so the console shows that for the run. Left to itself, chcp eats the input.
set "CAIRN_CHCP=%SystemRoot%\System32\chcp.com"
set "CAIRN_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('%CAIRN_CHCP% ^<nul 2^>nul') do set "CAIRN_CODE_PAGE=%%p"
if defined CAIRN_CODE_PAGE "%CAIRN_CHCP%" 65001 <nul >nul 2>nul

"%CAIRN_JAVA%" %CAIRN_QUIET% %CAIRN_SPEED% %CAIRN_MEMORY% %JAVA_OPTS% %CAIRN_OPTS% -cp "%CAIRN_JARS%" dev.cairn.cli.Main %*
set "CAIRN_EXIT_CODE=%ERRORLEVEL%"

if defined CAIRN_CODE_PAGE "%CAIRN_CHCP%" %CAIRN_CODE_PAGE% <nul >nul 2>nul
exit /b %CAIRN_EXIT_CODE%

:find_java
if defined JAVA_HOME goto find_java_in_home
set "CAIRN_JAVA="
for %%j in (java.exe) do set "CAIRN_JAVA=%%~$PATH:j"
if defined CAIRN_JAVA exit /b 0
>&2 echo cairn: Java is not installed; install a JDK 17 or newer, or set JAVA_HOME
exit /b 1

rem JAVA_HOME is often set with quotes in its value.
:find_java_in_home
set "CAIRN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%CAIRN_JAVA%" exit /b 0
>&2 echo cairn: JAVA_HOME is wrong, since there is no "%CAIRN_JAVA%"; set it to a JDK 17 or newer
exit /b 1

rem An older JVM would end with code 1, which means that the answer is no. This starts no JVM, and
rem prints a line such as: openjdk full version "17.0.15+6". The inner shell expands the path.
:require_java_17
set "CAIRN_JAVA_VERSION=17"
for /f "tokens=2,4 delims=.+- " %%a in ('""%%CAIRN_JAVA%%" -fullversion <nul 2>&1"') do if "%%a"=="full" set "CAIRN_JAVA_VERSION=%%~b"
if %CAIRN_JAVA_VERSION% geq 17 exit /b 0
>&2 echo cairn: "%CAIRN_JAVA%" is older than Java 17; install a JDK 17 or newer, or set JAVA_HOME
exit /b 1

rem Outside a subroutine, a script that was called by a quoted name gets its own folder wrong.
:find_jars
set "CAIRN_JARS=%~dp0..\lib\*"
exit /b 0

rem The user's choice stands, and the JVM refuses to start with two collectors.
:choose_memory_flags
setlocal EnableDelayedExpansion
set "given=flags: !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !JAVA_OPTS! !CAIRN_OPTS!"
rem With its own quotes gone, the text is inert between quotes.
set "given=%given:"=%"
set "rest=%given:+UseSerialGC=%"
set "rest=%rest:+UseParallelGC=%"
set "rest=%rest:+UseG1GC=%"
set "rest=%rest:+UseZGC=%"
set "rest=%rest:+UseShenandoahGC=%"
set "rest=%rest:+UseEpsilonGC=%"
set "collector=-XX:+UseSerialGC"
if not "%rest%"=="%given%" set "collector="
set "rest=%given:-Xmx=%"
set "rest=%rest:MaxHeapSize=%"
set "rest=%rest:MaxRAM=%"
set "heap=-XX:MaxRAMPercentage=75 -XX:+UseCompressedOops"
if not "%rest%"=="%given%" set "heap="
endlocal & set "CAIRN_MEMORY=%collector% %heap%"
exit /b 0

@echo off
rem Runs Cairn from an unpacked archive.
rem JAVA_HOME picks the JDK; JAVA_OPTS and then CAIRN_OPTS add JVM flags.
setlocal EnableExtensions DisableDelayedExpansion

set "CAIRN_JAVA="
if defined JAVA_HOME set "CAIRN_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "CAIRN_JAVA=%%~$PATH:j"
if not exist "%CAIRN_JAVA%" (
  echo cairn: Java was not found; install a JDK 17 or newer, and set JAVA_HOME to its folder 1>&2
  exit /b 2
)

rem The JVM's own messages go to standard output unless told otherwise.
set "CAIRN_FLAGS=-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:MaxRAMPercentage=75"

rem The JVM refuses to start with two collectors.
set | findstr /r /i /c:"^JAVA_OPTS=.*+Use[a-z0-9]*GC" /c:"^CAIRN_OPTS=.*+Use[a-z0-9]*GC" /c:"^[a-z_]*JAVA[a-z_]*OPTIONS=.*+Use[a-z0-9]*GC" >nul
if errorlevel 1 set "CAIRN_FLAGS=%CAIRN_FLAGS% -XX:+UseSerialGC"

"%CAIRN_JAVA%" %CAIRN_FLAGS% %JAVA_OPTS% %CAIRN_OPTS% -cp "%~dp0..\lib\*" dev.cairn.cli.Main %*
exit /b %ERRORLEVEL%

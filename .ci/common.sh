# Checks that several scripts here make.
# shellcheck shell=sh

cloud=cloud-example/problems/cloud/cloud.cairn

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# Runs the launcher $1 on the cloud problem in the file $2.
solves_cloud() {
  result=$("$1" explore "$2" --json) || fail "$1 failed:" "$result"
  printf '%s' "$result" |
    jq -e -s 'length == 1 and (.[0] | .status == "optimal" and (.solutions[0].steps | length) == 9)' >/dev/null ||
    fail "The cloud problem should have an optimal plan of 9 steps, but the result of $1 is:" "$result"
}

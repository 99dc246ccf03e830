#!/usr/bin/env bash
# Usage: scripts/try-install.sh [pack|git]...
# Installs the last commit outside the checkout, as a user would, and checks that `review` and `serve` work there.
set -euo pipefail

source=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$source" clone
git init --quiet sample
echo 'test.only("adds", () => { expect(add(1, 2)).toBe(3); });' >sample/add.test.js
node --eval '
  const { privateKey } = require("node:crypto").generateKeyPairSync("rsa", { modulusLength: 2048 });
  console.log(privateKey.export({ type: "pkcs1", format: "pem" }));' >app.pem

is_ready() {
  node --eval '
    const url = /"url":"([^"]+)"/.exec(require("node:fs").readFileSync("serve.log", "utf8"))?.[1];
    fetch(`${url}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1));'
}

[ $# -gt 0 ] || set -- pack git
for way in "$@"; do
  case $way in
    pack) package=./$(npm pack --silent ./clone) ;;
    git) package=git+file://$scratch/clone ;;
    *) echo "There is no way \`$way\`. Use pack or git." >&2 && exit 2 ;;
  esac
  npm install --prefix "$way" --no-audit --no-fund --loglevel=error "$package"
  assay=$scratch/$way/node_modules/.bin/assay

  "$assay" review --all --no-model --fail-on never -C sample | grep focused-test

  # Its GitHub is a closed port of this machine.
  APP_ID=1 PRIVATE_KEY_PATH=app.pem WEBHOOK_SECRET=try-install GITHUB_API_URL=http://127.0.0.1:9 \
    DATABASE_URL= DATA_DIR=$way/data HOST=127.0.0.1 PORT=0 "$assay" serve >serve.log &
  server=$!
  until is_ready; do
    kill -0 "$server"
    [ "$SECONDS" -lt 1800 ]
    sleep 2
  done
  kill "$server"
  wait "$server"
  server=
  echo "From $way, on Node $(node --version): review and serve work."
done

#!/usr/bin/env bash
# Installs the packed package in an empty folder, and does the main job there.
set -euo pipefail
checkout=$PWD
folder=$(mktemp -d)
trap '[[ -z ${server-} ]] || kill "$server"; rm -rf "$folder"' EXIT

npm pack --silent --ignore-scripts --pack-destination "$folder" >/dev/null
cd "$folder"
echo '{"type": "module", "allowScripts": {"better-sqlite3": true}}' >package.json
# Where SQLite has to be compiled again, this takes seconds and not minutes.
CFLAGS=-O0 CXXFLAGS=-O0 npm install --silent ./authority-graph-*.tgz
PATH=$folder/node_modules/.bin:$PATH

authority-graph import node_modules/authority-graph/seed/*.mrk
authority-graph resolve DUPPS | grep 'Društvo urbanistov'
sed -n '/^```js$/,/^```$/{/```/!p}' "$checkout/docs/connecting.md" >example.js
node example.js | grep -x MATCHED

exec 3< <(exec authority-graph serve --port 0)
server=$!
read -r line <&3
node --input-type=module - "${line##* }" <<'SCRIPT'
import assert from "node:assert";
const get = async (path) => {
  const response = await fetch(new URL(path, process.argv[2]));
  assert.equal(response.status, 200, path);
  return response.text();
};
assert.match(await get(/src="([^"]+\.js)"/.exec(await get("/"))[1]), /graphql/);
assert.match(await get('/graphql?query={resolve(name:"DUPPS"){outcome}}'), /MATCHED/);
SCRIPT
echo "The packed package imports, resolves and serves."

#!/usr/bin/env bash
# Harvests a MARC file from a repository that was not written here, and compares that with an import of the file.
# It needs the Python packages oai-repo and pymarc.
set -euo pipefail
file=$1
work=$(mktemp -d)
exec 3< <(exec python3 .ci/oai-repository.py "$file")
server=$!
trap 'kill "$server"; rm -rf "$work"' EXIT
read -r address <&3

run() { node dist/cli/main.js "$@" 2>/dev/null; }
# The lengths in a leader depend on the syntax.
records() { run export --format mrk --store "$work/$1.db" | grep -v '^=LDR'; }
harvested() {
  local counts
  counts=$(run harvest "$address" --store "$work/harvested.db")
  [[ $counts == $1 ]] || { echo "oai-repo: expected $1, got $counts" >&2 && exit 1; }
}

harvested "Read [1-9]*"
run import "$file" --store "$work/imported.db" >/dev/null
diff <(records harvested) <(records imported) >/dev/null || { echo "The harvest differs from the import." >&2 && exit 1; }
harvested "Read 0 records*"
node -e 'await fetch(process.argv[1], { method: "POST" })' --input-type=module "$address"
harvested "Read 1 record: 0 created, 1 updated*"
echo "oai-repo: the harvest equals the import, and the next ones bring only what changed."

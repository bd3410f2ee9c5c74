"""Asks a repository every verb with Sickle, and prints what it got as JSON. Usage: with-sickle.py ADDRESS"""

import json
import sys

from sickle import Sickle
from sickle.oaiexceptions import NoRecordsMatch

by_get, by_post = Sickle(sys.argv[1]), Sickle(sys.argv[1], http_method="POST")
formats = [one.metadataPrefix for one in by_get.ListMetadataFormats()]
try:
    by_get.ListRecords(metadataPrefix="oai_dc", until="2000-01-01")
    error = None
except NoRecordsMatch:
    error = "noRecordsMatch"
json.dump(
    {
        "deletedRecord": by_get.Identify().deletedRecord,
        "sets": len(list(by_get.ListSets())),
        "records": {prefix: sum(1 for _ in by_get.ListRecords(metadataPrefix=prefix)) for prefix in formats},
        "deleted": [header.identifier for header in by_post.ListIdentifiers(metadataPrefix="marc21") if header.deleted],
        "titles": by_post.GetRecord(identifier="oai:authority-graph:1", metadataPrefix="oai_dc").metadata["title"],
        "error": error,
    },
    sys.stdout,
)

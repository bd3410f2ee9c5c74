"""Serves the records of a MARC file over OAI-PMH on loopback, through PyPI's oai-repo. Prints its address.

A POST changes the first record.
"""
import sys
from datetime import datetime, timedelta, timezone
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlparse

import oai_repo
import pymarc
from lxml import etree

SLIM = "http://www.loc.gov/MARC21/slim"
with open(sys.argv[1], "rb") as file:
    records = {f"oai:test:{number}": record for number, record in enumerate(pymarc.MARCReader(file))}
stamps = dict.fromkeys(records, datetime.now(timezone.utc) - timedelta(days=30))


class Data(oai_repo.DataInterface):
    limit = 700

    def get_identify(self):
        return oai_repo.Identify("Test", address, ["test@example.org"], "2000-01-01T00:00:00Z", "persistent", "YYYY-MM-DDThh:mm:ssZ")

    def is_valid_identifier(self, identifier):
        return identifier in records

    def get_metadata_formats(self, identifier=None):
        dublin_core = "http://www.openarchives.org/OAI/2.0/oai_dc/"
        return [
            oai_repo.MetadataFormat("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd", dublin_core),
            oai_repo.MetadataFormat("marcxml", "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd", SLIM),
        ]

    def get_record_header(self, identifier):
        return oai_repo.RecordHeader(identifier, stamps[identifier], [])

    def get_record_metadata(self, identifier, metadataprefix):
        return etree.fromstring(pymarc.record_to_xml(records[identifier], namespace=True))

    def get_record_abouts(self, identifier):
        return []

    def list_identifiers(self, metadataprefix, filter_from=None, filter_until=None, filter_set=None, cursor=0):
        found = [identifier for identifier, stamp in stamps.items() if not filter_from or stamp >= filter_from]
        return found[cursor : cursor + self.limit], len(found), None


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.answer(bytes(oai_repo.OAIRepository(Data()).process(dict(parse_qsl(urlparse(self.path).query)))))

    def do_POST(self):
        records["oai:test:0"].add_field(pymarc.Field("667", [" ", " "], [pymarc.Subfield("a", "A made-up note.")]))
        stamps["oai:test:0"] = datetime.now(timezone.utc)
        self.answer(b"")

    def answer(self, body):
        self.send_response(200)
        self.send_header("Content-Type", "text/xml")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


server = HTTPServer(("127.0.0.1", 0), Handler)
address = f"http://127.0.0.1:{server.server_port}/oai"
print(address, flush=True)
server.serve_forever()

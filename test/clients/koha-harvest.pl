# Harvests as Koha does: with no callback, and each record through a style sheet.
# Usage: koha-harvest.pl ADDRESS PREFIX SET STYLE_SHEET
use strict;
use warnings;
use HTTP::OAI;
use MARC::File::XML;
use MARC::Record;
use XML::LibXSLT;

binmode STDOUT, ':encoding(UTF-8)';
my ($address, $prefix, $set, $file) = @ARGV;
my $sheet = XML::LibXSLT->new->parse_stylesheet_file($file);
my $harvester = HTTP::OAI::Harvester->new(repository => HTTP::OAI::Identify->new(baseURL => $address, version => '2.0'));
my $list = $harvester->ListRecords(metadataPrefix => $prefix, set => $set, from => '');
die $list->message, "\n" if $list->is_error;

while (my $item = $list->next) {
    if ($item->status) { print $item->identifier, " deleted\n"; next }
    my $document = XML::LibXML->load_xml(string => $item->metadata->dom->toString);
    my $record = MARC::Record->new_from_xml($sheet->output_as_chars($sheet->transform($document)), 'UTF-8');
    printf "%s %s\n", $item->identifier, $record->field('1..')->as_string;
}

# Searches as Koha's "New from Z39.50/SRU" does: no options but these, a query pasted together, one record a request.
# Usage: koha-search.pl ADDRESS SYNTAX QUERY
use strict;
use warnings;
use Encode 'decode';
use MARC::File::XML;
use MARC::Record;
use ZOOM;

binmode STDOUT, ':encoding(UTF-8)';
my ($address, $syntax, $query) = map { decode('UTF-8', $_) } @ARGV;
my $options = ZOOM::Options->new;
$options->option(async => 1);
$options->option(elementSetName => 'F');
$options->option(preferredRecordSyntax => $syntax);
my $connection = ZOOM::Connection->create($options);
$connection->connect($address);
my $hits = $connection->search(ZOOM::Query::CQL->new($query));
while (ZOOM::event([$connection])) { last if $connection->last_event == ZOOM::Event::ZEND }
my ($error, $message) = $connection->error_x;
die "$message\n" if $error;

for my $position (0 .. $hits->size - 1) {
    my $record = MARC::Record->new_from_xml($hits->record($position)->raw, 'UTF-8', $syntax);
    printf "%s %s %s\n", $record->field('001')->data, map { $_->tag, $_->as_string } scalar $record->field('[12]10');
}

<?xml version="1.0" encoding="UTF-8"?>
<!-- For the XSLT setting of an OAI repository in Koha: takes the MARC record out of the element round it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:marc="http://www.loc.gov/MARC21/slim">
  <xsl:output method="xml" encoding="UTF-8"/>
  <xsl:template match="/">
    <xsl:copy-of select="(//marc:record)[1]"/>
  </xsl:template>
</xsl:stylesheet>

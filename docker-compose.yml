services:
  neo4j:
    image: neo4j:5.26-community
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to eight characters or more}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_server_memory_heap_max__size: 2g
      NEO4J_server_memory_pagecache_size: 1g
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    volumes:
      - neo4j-data:/data
    healthcheck:
      test: ["CMD", "wget", "--quiet", "--spider", "http://127.0.0.1:7474"]
      interval: 5s
      retries: 30

  authority-graph:
    build: .
    init: true
    environment:
      AUTHORITY_GRAPH_STORE: bolt://neo4j:7687
      AUTHORITY_GRAPH_TOKENS: ${AUTHORITY_GRAPH_TOKENS:-}
      AUTHORITY_GRAPH_AGENCY: ${AUTHORITY_GRAPH_AGENCY:-}
      AUTHORITY_GRAPH_AGENCY_COUNTRY: ${AUTHORITY_GRAPH_AGENCY_COUNTRY:-}
      AUTHORITY_GRAPH_AGENCY_LANGUAGE: ${AUTHORITY_GRAPH_AGENCY_LANGUAGE:-}
      AUTHORITY_GRAPH_AGENCY_RULES: ${AUTHORITY_GRAPH_AGENCY_RULES:-}
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: ${NEO4J_PASSWORD}
    ports:
      - 127.0.0.1:4000:4000
    depends_on:
      neo4j:
        condition: service_healthy

volumes:
  neo4j-data:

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
    # Inside the container it listens on every address, though its port is published on loopback.
    command: ["serve", "--host", "0.0.0.0", "--check-host"]
    # Open requests get 20 seconds, and a running job 10 more.
    stop_grace_period: 40s
    environment:
      AUTHORITY_GRAPH_STORE: bolt://neo4j:7687
      AUTHORITY_GRAPH_TOKENS: ${AUTHORITY_GRAPH_TOKENS:-}
      AUTHORITY_GRAPH_AGENCY: ${AUTHORITY_GRAPH_AGENCY:-}
      AUTHORITY_GRAPH_AGENCY_COUNTRY: ${AUTHORITY_GRAPH_AGENCY_COUNTRY:-}
      AUTHORITY_GRAPH_AGENCY_LANGUAGE: ${AUTHORITY_GRAPH_AGENCY_LANGUAGE:-}
      AUTHORITY_GRAPH_AGENCY_RULES: ${AUTHORITY_GRAPH_AGENCY_RULES:-}
      AUTHORITY_GRAPH_ADMIN_EMAIL: ${AUTHORITY_GRAPH_ADMIN_EMAIL:-nobody@example.invalid}
      AUTHORITY_GRAPH_PUBLIC_URL: ${AUTHORITY_GRAPH_PUBLIC_URL:-http://localhost:4000}
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: ${NEO4J_PASSWORD}
    ports:
      - 127.0.0.1:4000:4000
    volumes:
      - job-files:/data
    depends_on:
      neo4j:
        condition: service_healthy

volumes:
  neo4j-data:
  job-files:

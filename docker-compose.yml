# Neo4j with the plugin, the sample town and the trip planner.
# Build the jars first: mvn -q package -DskipTests
services:
  neo4j:
    image: neo4j:5.26.30-community
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    environment:
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:-saltmere-town}"
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
      NEO4J_server_bolt_telemetry_enabled: "false"
    volumes:
      # The long form fails if the jar is missing; the short one would make a folder of that name.
      - type: bind
        source: ./target/kor-0.3.0.jar
        target: /plugins/kor.jar
        read_only: true
    healthcheck:
      test: ["CMD", "wget", "--quiet", "--spider", "http://localhost:7474"]
      interval: 3s
      retries: 60

  seed:
    image: neo4j:5.26.30-community
    depends_on:
      neo4j:
        condition: service_healthy
    environment:
      NEO4J_ADDRESS: bolt://neo4j:7687
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: "${NEO4J_PASSWORD:-saltmere-town}"
      LANG: C.UTF-8
    volumes:
      - ./cypher:/cypher:ro
    entrypoint:
      - sh
      - -c
      - cypher-shell -f /cypher/town.cypher && cypher-shell -f /cypher/round-trip.cypher

  # At http://127.0.0.1:7480. To show a city in place of the town:
  #   docker compose run --rm --no-deps -v "$PWD/porto.osm.pbf:/porto.osm.pbf:ro" planner --osm /porto.osm.pbf --exit
  #   docker compose restart planner
  planner:
    image: eclipse-temurin:17-jre
    depends_on:
      seed:
        condition: service_completed_successfully
    ports:
      # The planner has no password, so it is published on loopback only.
      - "127.0.0.1:7480:7480"
    environment:
      NEO4J_PASSWORD: "${NEO4J_PASSWORD:-saltmere-town}"
    volumes:
      - type: bind
        source: ./target/kor-planner-0.3.0.jar
        target: /kor-planner.jar
        read_only: true
    entrypoint:
      - java
      - -jar
      - /kor-planner.jar
      - --connect=bolt://neo4j:7687
      # A published port does not reach the container's own loopback.
      - --map-host=0.0.0.0
      - --map-port=7480

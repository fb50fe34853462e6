import base64
import json
import os
import sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen

SERVER = os.environ.get("NEO4J_URL", "http://127.0.0.1:7474")
USER = os.environ.get("NEO4J_USERNAME", "neo4j")
PASSWORD = os.environ.get("NEO4J_PASSWORD")

ARGUMENTS = "($graph, $here, $here, $stops, $budget, $config)"
trip = {
    "graph": {
        "relationshipTypes": "STREET", "orientation": "UNDIRECTED",
        "objectiveProperty": "noise", "budgetProperty": "minutes", "budgetUnit": "minutes",
        "keywordProperties": "tags", "stayProperty": "stay", "openingHoursProperty": "hours",
        "pointProperty": "location",
    },
    "here": {"lat": 54.0003, "lon": 3.0046},
    "stops": ["bakery", "museum", {"at": "pub", "stay": "PT30M", "after": "museum"}],
    "budget": sys.argv[1] if len(sys.argv) > 1 else "PT3H",
    "config": {"startAt": "2026-03-07T10:00"},
}


def query(statement: str, parameters: dict) -> list:
    """Returns the rows, each a list of its values."""
    headers = {"Content-Type": "application/json", "Accept": "application/json"}
    if PASSWORD:
        headers["Authorization"] = "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()
    body = json.dumps({"statement": statement, "parameters": parameters}).encode()
    try:
        with urlopen(Request(f"{SERVER}/db/neo4j/query/v2", body, headers), timeout=30) as response:
            answer = json.load(response)
    except HTTPError as refusal:
        answer = json.load(refusal)
    if "errors" in answer:
        sys.exit("{code}: {message}".format(**answer["errors"][0]))
    return answer["data"]["values"]


routes = query(f"CALL kor.optimalRoute{ARGUMENTS} YIELD stops, optimal, warnings", trip)
if not routes:
    [[message]] = query(f"CALL kor.explain{ARGUMENTS} YIELD message", trip)
    print(message)
else:
    stops, optimal, warnings = routes[0]
    for stop in stops:
        print(f"{stop['arrival'][11:16]}-{stop['departure'][11:16]} {stop['place']['properties']['name']}")
    print("This is the best route." if optimal else "A better route may exist.")
    for warning in warnings:
        print(f"Warning: {warning}")

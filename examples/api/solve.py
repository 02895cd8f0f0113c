"""Solves a project through a running `modeplan serve`, with Python's standard library alone.

    python3 solve.py 'http://127.0.0.1:7526/?token=TOKEN' plan.csv objective=cost time-limit=5
"""
import json
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import parse_qs, urlencode, urlsplit
from urllib.request import ProxyHandler, Request, build_opener


def solve(address, file, options):
    """The JSON result. `address` is the line that the server printed; `options` are (name, value) pairs."""
    server = urlsplit(address)
    query = urlencode([("name", file.name), *options])
    request = Request(
        f"http://{server.netloc}/api/solve?{query}",
        data=file.read_bytes(),
        headers={"Authorization": "Bearer " + parse_qs(server.query)["token"][0]},
    )
    try:
        # The server is on this machine, so no proxy is to see the project or the token.
        with build_opener(ProxyHandler({})).open(request) as response:
            return json.load(response)
    except HTTPError as refusal:
        return json.load(refusal)


def main(address, file, *options):
    result = solve(address, Path(file), [option.partition("=")[::2] for option in options])
    if "schedule" not in result:
        sys.exit(f"{result['status']}: {result['message']}")
    print(f"{result['status']}: {result['objective']} is {result['value']:,.2f}")
    for row in result["schedule"]:
        print(f"{row['activity']:12} {row.get('startDate', row['start'])} to {row.get('finishDate', row['finish'])}")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])

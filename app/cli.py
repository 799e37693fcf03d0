"""The command `timber-connectors`."""

import argparse

import uvicorn


def main() -> None:
    parser = argparse.ArgumentParser(prog="timber-connectors")
    serve = parser.add_subparsers(required=True).add_parser("serve")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=int, default=8000)
    arguments = parser.parse_args()
    uvicorn.run("app.main:app", host=arguments.host, port=arguments.port)


if __name__ == "__main__":
    main()

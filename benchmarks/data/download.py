"""Fetch public files, and keep only those that have the expected hash."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from urllib.parse import quote

import pooch
import requests
from requests.adapters import HTTPAdapter
from tqdm import tqdm
from urllib3.util import Retry

from benchmarks.upstream import File
from tokeniser.errors import TokeniserError

_TIMEOUT = 30  # seconds
_RETRY = Retry(3, backoff_factor=0.3, status_forcelist=(429, 502, 503, 504), raise_on_status=False)


def download(hashes: Mapping[File, str], source: str, folder: Path) -> dict[File, str]:
    """Skips the files that are already right. Gives why each of the others could not be had."""
    pooch.get_logger().setLevel("WARNING")
    failures = {}
    with requests.Session() as session, tqdm(hashes.items(), "Downloading", unit="file") as files:
        session.mount(source, HTTPAdapter(max_retries=_RETRY))
        for file, sha256 in files:
            url = f"{source.rstrip('/')}/{quote('/'.join(file))}"
            target = folder.joinpath(*file)
            try:
                pooch.retrieve(
                    url, sha256, target.name, target.parent, None, partial(_get, session)
                )
            except requests.HTTPError as error:
                failures[file] = f"the server answered {error}"
            except requests.exceptions.ChunkedEncodingError:
                failures[file] = "the download broke off"
            except requests.RequestException as error:
                raise TokeniserError(f"cannot reach {source}: {_first_cause(error)}") from error
            except ValueError:
                failures[file] = "its SHA-256 is not the one in files.tsv, so it was not kept"
    return failures


def _get(session: requests.Session, url: str, output: str, _: object) -> None:
    """Unlike pooch's own downloader, this keeps one connection for some 300 small files."""
    response = session.get(url, timeout=_TIMEOUT)
    if not response.ok:
        raise requests.HTTPError(f"{response.status_code} {response.reason}")
    Path(output).write_bytes(response.content)


def _first_cause(error: BaseException) -> BaseException:
    while cause := error.__cause__ or error.__context__:
        error = cause
    return error

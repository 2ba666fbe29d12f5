"""The preview, through its own server on loopback and in a real browser."""

import http.client
import json
import os
import re
import shutil
import subprocess
import threading
import time

import pytest

from calcreport.cli.preview import PreviewServer
from tests.helpers import ROOT

pytestmark = pytest.mark.slow

STARTER = (ROOT / "calcreport/starters/fillet.yaml").read_text("utf-8")


def request(port, method, path, body=None, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    connection.request(method, path, body, headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode(errors="replace")


@pytest.fixture
def server(tmp_path):
    (tmp_path / "job.yaml").write_text(STARTER)
    with PreviewServer(tmp_path / "job.yaml", [], 0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture
def browser(tmp_path_factory):
    """Sends WebDriver commands to a headless Chromium."""
    if not shutil.which("chromedriver"):
        pytest.skip("needs Chromium and chromedriver")
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-sync"]
    flags += ["disable-component-update", "disable-dev-shm-usage", "no-proxy-server"]
    flags += [
        f"user-data-dir={tmp_path_factory.mktemp('profile')}",
        "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("no-sandbox")
    with subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
        try:
            port = next(
                int(found[1]) for line in driver.stdout if (found := re.search(r"successfully on port (\d+)", line))
            )

            def send(path, **body):
                status, text = request(port, "POST", path, json.dumps(body))
                assert status == 200, text
                return json.loads(text)["value"]

            options = {"goog:chromeOptions": {"args": [f"--{flag}" for flag in flags]}}
            session = f"/session/{send('/session', capabilities={'alwaysMatch': options})['sessionId']}"
            yield lambda path, **body: send(f"{session}/{path}", **body)
            request(port, "DELETE", session)
        finally:
            driver.terminate()


def test_it_answers_only_this_machine_and_only_with_the_package(server):
    assert server.server_address[0] == "127.0.0.1"
    assert "Bracket to column" in request(server.server_port, "GET", "/")[1]
    assert request(server.server_port, "GET", "/", Host="example.invalid")[0] == 403
    assert [request(server.server_port, "GET", path)[0] for path in ("/job.yaml", "/fonts/../job.yaml")] == [404, 404]


def test_a_table_that_appears_or_changes_is_seen(server):
    server.project.write_text(STARTER.split("    loads:")[0] + "    loads: {table: loads.csv}\n")
    assert "Nothing was calculated" in server.page()
    for force, verdict in (("1", "pass"), ("1000", "fail")):
        server.project.with_name("loads.csv").write_text(f"Fy [kN]\n{force}\n")
        assert f'class="outcome {verdict}"' in server.page()


def test_the_page_follows_each_save_in_a_browser(server, browser):
    def script(text):
        return browser("execute/sync", script=text, args=[])

    def shows(words):
        for _ in range(600):
            if words in script("return document.body.innerText"):
                return True
            time.sleep(0.05)
        return False

    browser("url", url=server.url)
    assert shows("Every check made in this package passes")
    script("scrollTo(0, 900)")
    server.project.write_text(STARTER.replace("size: 6 mm", "size: <b>6"))
    assert shows("calcs[W1].welds.size: '<b>6'")
    server.project.write_text(STARTER.replace("size: 6 mm", "size: 3 mm"))
    assert shows("1 of 1 calculations fails")
    assert script("return scrollY") == 900
    assert script("return document.fonts.load('9pt \"Calc Maths\"').then(faces => faces.length)") == 1

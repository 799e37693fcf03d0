"""The container's and the cluster's files."""

import re
import subprocess
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.live import ROOT, tool


def test_the_dockerfile_passes_hadolint():
    assert subprocess.run([tool("hadolint"), ROOT / "Dockerfile"]).returncode == 0


def test_the_kubernetes_manifest_is_valid():
    manifest = ROOT / "examples/kubernetes/timber-connectors.yaml"
    assert subprocess.run([tool("kubernetes-validate"), "--strict", manifest]).returncode == 0


def test_every_dependency_is_pinned_within_its_range():
    pins = re.findall(r"^(\S+)==(\S+)$", (ROOT / "requirements.txt").read_text(), re.MULTILINE)
    versions = {canonicalize_name(name): version for name, version in pins}
    for text in tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]:
        needed = Requirement(text)
        assert versions[canonicalize_name(needed.name)] in needed.specifier

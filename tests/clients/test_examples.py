import subprocess
import sys

import pytest

from tests.live import ROOT, tool, unavailable

EXAMPLES = ROOT / "examples"
UTILISATION = 14.7 / (12 * 1.83 * 0.9 / 1.3)


def assert_passes(*command):
    verdict, utilisation, *_ = subprocess.check_output(command, text=True).split()
    assert (verdict, float(utilisation)) == ("passes", pytest.approx(UTILISATION))


def test_python_with_the_standard_library_alone(live_url):
    assert_passes(sys.executable, "-I", "-S", EXAMPLES / "python/verify_connection.py", live_url)


def test_csharp(live_url, tmp_path):
    program, references = tmp_path / "verify.exe", ["-r:System.Net.Http", "-r:System.Web.Extensions"]
    subprocess.check_call([tool("mcs"), *references, f"-out:{program}", EXAMPLES / "csharp/VerifyConnection.cs"])
    assert_passes(tool("mono"), program, live_url)


def test_ifc(live_url, tmp_path):
    try:
        import ifcopenshell
        from ifcopenshell.util.element import get_pset
    except ImportError:
        unavailable("ifcopenshell")
    checked = tmp_path / "checked.ifc"

    def outcomes(source):
        subprocess.check_call([sys.executable, EXAMPLES / "ifc/check_model.py", source, checked, live_url])
        model = ifcopenshell.open(checked)
        results = [get_pset(each, "TimberConnector_Result") for each in model.by_type("IfcDiscreteAccessory")]
        return [(result["Status"], result.get("Utilisation")) for result in results]

    assert outcomes(EXAMPLES / "ifc/model.ifc") == [
        ("passes", pytest.approx(UTILISATION)),
        ("fails", pytest.approx(UTILISATION * 18 / 14.7)),
        ("passes", pytest.approx(20 / (31.6 / 1.3))),
    ]
    checked.write_text(checked.read_text().replace("simpson-pp", "simpson-xx"))
    assert outcomes(checked)[2] == ("refused", None)

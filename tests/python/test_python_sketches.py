"""What is particular to Python under the `glbegin` command. tests/runner has what the languages share."""

import pytest


@pytest.mark.parametrize(
    ("statement", "advice"),
    [
        ("gl.Vertx(0, 1)", "Did you mean gl.Vertex?"),
        ("gl.glBegin(0)", "Did you mean gl.Begin?"),
        ("gl.Begin(gl.GL_TRIANGLES)", "Did you mean gl.TRIANGLES?"),
        ("gl.CreateShader(1)", "It belongs to OpenGL 2.0, and glbegin is OpenGL 1.5."),
        ("glut.SolidCube(1)", "Start with: from glbegin import glut"),
    ],
)
def test_a_wrong_name_gets_advice(glbegin, statement, advice):
    glbegin.write("sketch.py", f"from glbegin import gl\n{statement}")
    assert glbegin.run("sketch.py", "--frames", 1, status=1).stderr.splitlines()[-1] == advice


def test_a_traceback_has_only_the_scripts_frames(glbegin):
    glbegin.write("helper.py", "from glbegin import gl\ndef fail(): gl.DeleteTextures(-1, [])")
    glbegin.write("sketch.py", "import helper\ndef draw(): helper.fail()")
    report = glbegin.run("sketch.py", "--frames", 1, status=1).stderr
    assert [line.rpartition("/")[2] for line in report.splitlines() if "File" in line] == [
        'sketch.py", line 2, in draw',
        'helper.py", line 2, in fail',
    ]
    assert "GLError: helper.py:2: GL_INVALID_VALUE: gl.DeleteTextures" in report


def test_a_script_may_name_its_encoding(glbegin):
    (glbegin.folder / "sketch.py").write_bytes("# coding: cp1251\nprint(ord('\u0436'))".encode("cp1251"))
    assert glbegin.run("sketch.py", "--frames", 1).stdout == f"{0x436}\n"


def test_a_script_can_send_its_own_functions_to_other_processes(glbegin):
    program = """
        import concurrent.futures, multiprocessing, glbegin

        def square(t):
            glbegin.gl.Rect(0, 0, 1, 1)

        if __name__ == "__main__":
            with concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                print(*(frame[..., 0].sum() // 255 for frame in glbegin.render_frames(square, 2, (4, 4), 1, pool)))
    """
    assert glbegin.run(glbegin.write("farm.py", program), "--frames", 1).stdout == "4 4\n"

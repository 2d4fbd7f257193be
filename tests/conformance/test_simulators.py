"""MuJoCo and Gymnasium, on each way that they make a context. tests/run --conformance installs them."""

import importlib.util
import sys

import pytest

pytestmark = pytest.mark.skipif(not importlib.util.find_spec("mujoco"), reason="needs tests/run --conformance")

RED_BALL = """
import mujoco
model = mujoco.MjModel.from_xml_string('''<mujoco><worldbody>
  <light pos="0 0 3"/> <camera pos="0 0 3"/> <geom type="plane" size="5 5 1"/> <geom size=".5" rgba="1 0 0 1"/>
</worldbody></mujoco>''')
data = mujoco.MjData(model)
mujoco.mj_forward(model, data)
with mujoco.Renderer(model, 33, 33) as renderer:
    def middle():
        renderer.update_scene(data, camera=0)
        return renderer.render()[16, 16]
    red, green, _ = middle()
    assert red > 200 > green, (red, green)
    renderer.enable_depth_rendering()
    assert abs(middle() - 2.5) < 0.02
    renderer.enable_segmentation_rendering()
    assert middle()[0] == 1
assert "libLLVM" not in open("/proc/self/maps").read()
"""
VECTOR = """
import sys, gymnasium
def make():
    return gymnasium.make("InvertedPendulum-v5", render_mode="rgb_array", width=32, height=32)
if __name__ == "__main__":
    own = make()
    own.reset(seed=1)
    picture = own.render()
    children = gymnasium.vector.AsyncVectorEnv([make, make], context=sys.argv[1])
    children.reset(seed=[1, 1])
    assert picture.any() and all((other == picture).all() for other in children.render())
    children.close()
    own.close()
"""


@pytest.mark.parametrize("backend", ["osmesa", "egl", "glfw"])
@pytest.mark.parametrize("way", ["exec", "install"])
def test_mujoco_renders_colour_depth_and_segmentation(glbegin, display, backend, way):
    options = {"env": {"MUJOCO_GL": backend}, "display": display if backend == "glfw" else None}
    if way == "exec":
        process = glbegin.start("--exec", sys.executable, "-c", RED_BALL, **options)
    else:
        process = glbegin.start_program(sys.executable, "-c", f"import glbegin; glbegin.install(){RED_BALL}", **options)
    assert process.wait(120) == 0, process.output


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_the_children_of_a_vector_environment_render_what_their_parent_does(glbegin, method):
    process = glbegin.start("--exec", sys.executable, glbegin.write("train.py", VECTOR), method)
    assert process.wait(120) == 0, process.output

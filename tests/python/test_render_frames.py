"""`render_frames` and `animate`, here and on executors."""

import itertools
import math
import multiprocessing
import os
import signal
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from glbegin import Context, GLError, animate, gl, glut, render_frames
from support import load_frames

SIZE, FPS, COUNT = (48, 32), 10, 24


def draw(t):
    gl.ClearColor(t * FPS / 255, 0, 0, 1)
    gl.Clear(gl.COLOR_BUFFER_BIT)
    gl.Enable(gl.LIGHTING)
    gl.Enable(gl.LIGHT0)
    gl.Rotate(50 * t, 1, 1, 0)
    glut.SolidTorus(0.2, 0.5, 8, 12)


def die_once(marker, parent, t):
    if round(t * FPS) == COUNT // 2 and os.getpid() != parent and not marker.exists():
        marker.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    draw(t)


def frames(draw, executor=None, **options):
    return np.array(list(render_frames(draw, COUNT, SIZE, FPS, executor, **options)))


@pytest.fixture(scope="module")
def serial():
    return frames(draw)


def test_frame_n_is_drawn_at_its_time_in_a_new_context(serial):
    assert serial.shape == (COUNT, 32, 48, 4)
    assert serial[:, 0, 0, 0].tolist() == list(range(COUNT))
    with Context(*SIZE) as context:
        draw(7 / FPS)
    assert (serial[7] == context.pixels()).all()


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_a_process_pool_gives_the_same_frames(serial, start):
    with ProcessPoolExecutor(2, multiprocessing.get_context(start)) as pool:
        assert (frames(draw, pool) == serial).all()


def test_a_process_pool_may_lose_a_worker(serial, tmp_path):
    with ProcessPoolExecutor(2) as pool, pytest.warns(RuntimeWarning, match="lost a worker"):
        assert (frames(partial(die_once, tmp_path / "died", os.getpid()), pool) == serial).all()


def test_a_frame_that_dask_fails_with_its_worker_is_drawn_again(serial, tmp_path, monkeypatch):
    import dask
    from distributed import Client, LocalCluster

    monkeypatch.syspath_prepend(Path(__file__).parent)
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path, "silence_logs": 50}
    # Dask itself then gives up on the task that was running, and keeps its failure.
    strict = dask.config.set({"distributed.scheduler.allowed-failures": 0})
    with strict, LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster) as client:
        # A lambda travels by value, as a function from a notebook does.
        parent = os.getpid()
        on_cluster = frames(lambda t: (gl.Flush(), die_once(tmp_path / "died", parent, t)), client.get_executor())
    assert (tmp_path / "died").exists()
    assert (on_cluster == serial).all()


@pytest.mark.parametrize(("depth", "near", "far"), [(True, 0.25, 1), ("linear", 2, 5)])
def test_a_frame_can_come_with_its_depths(depth, near, far):
    def card(t):
        gl.MatrixMode(gl.PROJECTION)
        gl.Ortho(-1, 1, -1, 1, 1, 5)
        gl.MatrixMode(gl.MODELVIEW)
        gl.Translate(0, 0, -2)
        gl.Enable(gl.DEPTH_TEST)
        gl.Rect(-1, 0, 1, 1)

    with ThreadPoolExecutor(1) as pool:
        [(pixels, depths)] = render_frames(card, 1, (2, 2), executor=pool, depth=depth)
    assert pixels[:, 0, 0].tolist() == [255, 0]
    assert depths[:, 0].tolist() == pytest.approx([near, far], abs=1e-5)


def test_only_so_many_frames_are_in_flight():
    times = []
    with ThreadPoolExecutor(2) as pool:
        endless = render_frames(times.append, 10**12, SIZE, 1, pool, in_flight=3)
        next(endless)
    assert sorted(times) == [0, 1, 2]


def test_a_frame_that_the_executor_fails_is_sent_again(serial):
    class Unreliable(ThreadPoolExecutor):
        calls = itertools.count()

        def submit(self, *job):
            return super().submit(*((divmod, 1, 0) if next(self.calls) == 5 else job))

    with Unreliable(1) as pool:
        assert (frames(draw, pool) == serial).all()


def fail(_):
    gl.LineWidth(-1)


def test_a_workers_error_reaches_the_caller():
    with ProcessPoolExecutor(1) as pool, pytest.raises(GLError, match=r"test_render_frames\.py:\d+: GL_INVALID_VALUE"):
        frames(fail, pool)


@pytest.mark.parametrize("wrong", [{"count": -1}, {"fps": 0}, {"fps": math.nan}, {"size": (0, 1)}, {"in_flight": 0}])
def test_a_bad_argument_is_refused_at_the_call(wrong):
    with pytest.raises(ValueError, match="must be"):
        render_frames(**{"draw": draw, "count": 1, **wrong})


def test_an_animation_saves_every_frame(serial, tmp_path):
    animate(draw, COUNT, SIZE, FPS).save(tmp_path / "torus.apng")
    assert (np.array(load_frames(tmp_path / "torus.apng")) == serial[..., :3]).all()

import json
import os
import subprocess
import sys

PROGRAM = """
import json, numpy, threadpoolctl
from lifecourse.engine.tuning import tune_process

tune_process()
import scipy.linalg
pools = threadpoolctl.threadpool_info()
print(json.dumps([pool["num_threads"] for pool in pools if pool["user_api"] == "blas"]))
"""


def test_blas_has_one_thread_whether_it_was_loaded_before_or_after():
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "2"}
    printed = subprocess.check_output([sys.executable, "-c", PROGRAM], env=environment)
    assert set(json.loads(printed)) == {1}

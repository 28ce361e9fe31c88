"""The gateway's helper processes, by themselves."""

import asyncio

import pytest

from cisterna_gateway.helpers.pool import Helpers, TooCostlyError


def test_a_limit_ends_a_function_but_never_an_import(tmp_path, monkeypatch):
    (tmp_path / "slow_module.py").write_text("for _ in range(3_000_000): pass\n")
    monkeypatch.syspath_prepend(tmp_path)

    async def use():
        helpers = Helpers(seconds=0.01)
        await helpers.start()
        try:
            for program, reason in (
                ("import slow_module\nwhile True: pass", "TIME_LIMIT"),
                ("bytearray(2**30)", "MEMORY_LIMIT"),
            ):
                with pytest.raises(TooCostlyError) as caught:
                    await helpers.call_in_bulk("a", exec, program)
                assert caught.value.reason == reason
            return await helpers.call_in_bulk(
                "a", eval, "'slow_module' in __import__('sys').modules"
            )
        finally:
            helpers.close()

    monkeypatch.setenv("PYTHONSAFEPATH", "1")  # So that it is put back afterwards.
    assert asyncio.run(use())

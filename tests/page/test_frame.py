from tests.page.browsing import wait_for_result


def test_smoke(visit):
    page = visit()
    wait_for_result(page)
    page.reload()
    wait_for_result(page)
    page.screenshot(path="/tmp/shot.png")

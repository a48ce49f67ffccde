"""A short run with a fixed seed. `make fuzz-api` is the long one."""

from tools.fuzz import api


def test_generated_requests_get_no_server_error_and_no_reply_outside_the_document(database_url, tmp_path):
    outcome = api.run(database_url, tmp_path, examples=3, phases="fuzzing", seed=1)
    assert not outcome.problems, "\n".join(outcome.problems)
    assert outcome.never_answered(lambda status: True) == []
    assert len(outcome.never_answered(lambda status: status < 400)) < len(outcome.statuses) / 3

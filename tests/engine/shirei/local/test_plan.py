"""The response plan's rows for the types of incident, on the settings screen and in the binder."""

from support.tablets import words


def test_a_types_row_is_changed_printed_and_restored(tablet):
    page = tablet.do("draw", "plan", looking={"pack": "incidents", "editing": "incidents:fire"})["html"]
    assert ('name="unit:engine" data-value="1"' in page, "hospital:" in page, "Medical" in page) == (True, False, False)
    assert "Fire Fire engine Rescue Rescue, Ambulance" in words(tablet.do("print")["print"])
    tablet.do("save", "plan", key="incidents:fire", values={"unit:engine": "2", "unit:command": "1"})
    assert tablet.data["plan"]["incidents"][0]["units"] == ["engine", "engine", "command"]
    assert "Fire Fire engine×2, Command" in words(tablet.do("print")["print"])
    tablet.do("restore", "plan", key="incidents:fire")
    assert tablet.data["plan"] == {}

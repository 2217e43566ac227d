import json

import pytest

from shirei._local.contacts import purpose_of
from support.tablets import words


@pytest.mark.parametrize(
    ("name", "purpose"),
    [
        ("中警察署", "police"),
        ("愛知県警 通信指令課", "police"),
        ("ﾄﾞｸﾀｰﾍﾘ運航", "helicopter"),
        ("防災航空隊", "helicopter"),
        ("○○病院ドクターカー", "doctor_car"),
        ("ＤＭＡＴ事務局", "dmat"),
        ("＃７１１９", "nurse_line"),
        ("City Police", "police"),
        ("東京警察病院", "none"),
        ("関西電力病院", "none"),
        ("市役所ヘリポート", "none"),
        ("県警ヘリ", "none"),
        ("通信指令室", "none"),
    ],
)
def test_a_name_gives_a_purpose_only_if_it_names_exactly_one(name, purpose):
    assert purpose_of(name, None) == purpose


def purposes(tablet):
    return [contact.get("purpose") for contact in json.loads(tablet.store["local"])["contacts"]]


def test_a_list_that_release_1_stored_gets_its_purposes_from_the_names(tablet):
    contacts = [{"name": "ドクターヘリ", "phone": "1"}, {"name": "当直", "phone": "2"}]
    tablet.store = {"local-source": json.dumps({"format": 1, "contacts": contacts})}
    tablet.do("remake", key="local")
    assert (purposes(tablet), tablet.data["contacts"]) == (["helicopter", None], contacts)
    assert "Helicopter (going by its name)" in words(tablet.do("draw", "contacts")["html"])


def test_a_purpose_that_is_chosen_overrules_the_name(tablet):
    assert tablet.save("contacts", name="運航センター", phone="1", purpose="helicopter") is None
    assert tablet.save("contacts", name="警察学校", phone="2", purpose="none") is None
    assert purposes(tablet) == ["helicopter", "none"]
    assert tablet.save("contacts", "警察学校 2", name="警察署") is None
    assert purposes(tablet) == ["helicopter", "none"]
    assert tablet.save("contacts", "警察署 2", purpose="") is None
    assert purposes(tablet) == ["helicopter", "police"]

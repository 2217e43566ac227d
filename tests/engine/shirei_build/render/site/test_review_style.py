"""The review report's style is shipped as it is written, without esbuild."""

import re

from shirei_build._render.site.review import review_assets


def test_no_rule_is_nested_in_another_because_safari_16_4_would_skip_it():
    style = re.sub(r"/\*.*?\*/", "", review_assets()["style"], flags=re.DOTALL)
    assert ".report .tiles" in style
    assert "&" not in style

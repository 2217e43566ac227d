"""A linear model over hashed n-grams. It counts in whole numbers, so that every computer gives the same answer.

Denials and signs of life are first taken out of the text, and plain words of an arrest always offer CPR, so that
neither is left to chance. The build keeps only the weights that matter most, so that the model stays under 400 KB.
"""

import struct
import zlib
from binascii import a2b_base64, b2a_base64
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import isqrt
from typing import Final, TypedDict

CERTAIN: Final = 1 << 16
"""A probability of one."""
STEPS: Final = 16
"""A score's steps in one natural logarithm of the odds."""
WEIGHT_STEP: Final = 2
"""The steps of a score in one step of a stored weight."""

_DECAY: Final = list(accumulate(range(12 * STEPS), lambda value, _: value * 61565 >> 16, initial=1 << 24))
"""exp(-n / STEPS), scaled."""


class StoredModel(TypedDict):
    complaints: list[str]
    """The outputs, in order. One more follows them, for an arrest."""
    weights: str
    """As `pack_weights` gives them."""
    biases: list[int]


def pack_weights(weights: Sequence[tuple[int, int]]) -> str:
    """Takes sorted keys, each with a signed byte. A key is 24 bits of a feature's hash, then 8 of an output's place.

    Each key is stored as the step from the last. All the steps' first bytes stand together, then their second bytes,
    and so on, because that compresses to half the size.
    """
    steps = [key - before for before, key in pairwise([0, *(key for key, _ in weights)])]
    data = struct.pack(f"<{len(steps)}I", *steps)
    planes = b"".join(data[at::4] for at in range(4)) + bytes(weight & 0xFF for _, weight in weights)
    coder = zlib.compressobj(strategy=zlib.Z_HUFFMAN_ONLY)
    return b2a_base64(coder.compress(planes) + coder.flush(), newline=False).decode()


def _unpack_weights(packed: str) -> tuple[list[int], Sequence[int]]:
    planes = zlib.decompress(a2b_base64(packed))
    count = len(planes) // 5
    data = bytearray(4 * count)
    for at in range(4):
        data[at::4] = planes[at * count : (at + 1) * count]
    return list(accumulate(struct.unpack(f"<{count}I", data))), memoryview(planes[4 * count :]).cast("b")


def length_of(features: int) -> int:
    """Sixteen times the length of a vector of so many features. A few are added, so that one letter says little."""
    return isqrt(256 * (features + 6))


def probabilities(scores: Sequence[int]) -> list[int]:
    """The softmax."""
    best, far = max(scores), len(_DECAY)
    shares = [_DECAY[best - score] if best - score < far else 0 for score in scores]
    total = sum(shares)
    return [share and share * CERTAIN // total for share in shares]


class LinearModel:
    def __init__(self, stored: StoredModel) -> None:
        self.complaints, self._biases = stored["complaints"], stored["biases"]
        self._keys, self._weights = _unpack_weights(stored["weights"])

    def weigh(self, features: Sequence[int]) -> tuple[dict[str, int], int]:
        """The probability of each complaint, and of an arrest."""
        sums, keys = [0] * len(self._biases), self._keys
        for feature in features:
            for at in range(bisect_left(keys, feature << 8), bisect_left(keys, feature + 1 << 8)):
                sums[keys[at] & 0xFF] += self._weights[at]
        length = length_of(len(features))
        *scores, arrest = (
            bias + 16 * WEIGHT_STEP * sum_ // length for bias, sum_ in zip(self._biases, sums, strict=True)
        )
        return dict(zip(self.complaints, probabilities(scores), strict=True)), probabilities([arrest, 0])[0]

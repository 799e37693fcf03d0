"""The ASGI app, `app.main:app`. A fault in the settings or the catalogue stops it here, at import."""

import gc

from app.api.service import create_app
from app.settings import read_settings
from app.startup import open_catalog

_settings = read_settings()
app = create_app(open_catalog(_settings.catalog_folders), _settings)

# The collector stops every thread while it runs. Spare it the catalogue, and most passes over a large batch.
gc.collect()
gc.freeze()
gc.set_threshold(20_000, 50, 100)

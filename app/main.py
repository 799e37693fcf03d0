"""The ASGI app, `app.main:app`. A fault in the catalogue stops it here, at import."""

from app.api.service import create_app
from app.settings import Settings
from app.startup import open_catalog

_settings = Settings()
app = create_app(open_catalog(_settings.catalog_folders), _settings)

"""A real OpenID Connect provider on loopback, which knows only the clients that register with it."""

import os
from contextlib import contextmanager
from unittest.mock import patch

import httpx
from oidc_provider_mock import run_server_in_thread


@contextmanager
def running_provider():
    """A client of the provider, whose `base_url` is the issuer."""
    with (
        patch.dict(os.environ, AUTHLIB_INSECURE_TRANSPORT="1", no_proxy="*"),
        run_server_in_thread(require_client_registration=True, require_nonce=True) as server,
        httpx.Client(base_url=f"http://localhost:{server.server_port}", timeout=60) as client,
    ):
        yield client


def register(provider, public_url):
    """The settings of a Lifecourse at `public_url` that uses this provider."""
    asked = {"redirect_uris": [f"{public_url}/api/v1/sign-in/callback"]}
    client = provider.post("/oauth2/clients", json=asked).raise_for_status().json()
    return {
        "public_url": public_url,
        "oidc_issuer": str(provider.base_url),
        "oidc_client_id": client["client_id"],
        "oidc_client_secret": client["client_secret"],
    }

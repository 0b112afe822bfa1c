"""The `LIFECOURSE_*` variables of sign-in."""

from ipaddress import ip_address, ip_network
from typing import Literal

from pydantic import BaseModel, Field, HttpUrl, SecretStr, ValidationError, ValidationInfo, field_validator
from pydantic_core import PydanticCustomError

_NEEDS = {
    "public_url": ("accounts",),
    "oidc_issuer": ("accounts", "public_url", "oidc_client_id", "oidc_client_secret"),
}


def is_loopback(host: str) -> bool:
    """By its spelling alone: a name that merely resolves to this machine may belong to anyone."""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def _fault(message: str) -> PydanticCustomError:
    return PydanticCustomError("setting", "{message}", {"message": message})


def _url(text: str) -> HttpUrl:
    try:
        return HttpUrl(text)
    except ValidationError:
        raise _fault("Expected an address that starts with https://") from None


class AccountSettings(BaseModel):
    accounts: bool = False
    public_url: str | None = None
    trusted_proxies: str | None = None
    sign_in_hours: float = Field(12, gt=0, le=24 * 30)
    oidc_client_id: str | None = None
    oidc_client_secret: SecretStr | None = None
    oidc_issuer: str | None = None
    oidc_name: str = "your work account"
    oidc_role: Literal["viewer", "analyst"] = "viewer"

    @property
    def is_https(self) -> bool:
        return (self.public_url or "").startswith("https:")

    @field_validator(*_NEEDS)
    @classmethod
    def _has_what_it_needs(cls, value: str | None, info: ValidationInfo) -> str | None:
        missing = [name for name in _NEEDS[str(info.field_name)] if not info.data.get(name, True)]
        if value and missing:
            raise _fault(f"It needs {' and '.join(f'LIFECOURSE_{name.upper()}' for name in missing)} too")
        return value

    @field_validator("public_url")
    @classmethod
    def _as_origin(cls, text: str | None) -> str | None:
        """Spelt as a browser spells it in `Origin`."""
        if text is None:
            return None
        url = _url(text)
        if url.path != "/" or url.query or url.fragment or url.username:
            raise _fault("Expected a scheme and a host with no path, such as https://lifecourse.example")
        return str(url).removesuffix("/")

    @field_validator("oidc_issuer")
    @classmethod
    def _is_private(cls, text: str | None) -> str | None:
        if text and (url := _url(text)).scheme != "https" and not is_loopback(str(url.host).strip("[]")):
            raise _fault("A provider on another machine must be reached by https://")
        return text

    @field_validator("trusted_proxies")
    @classmethod
    def _as_networks(cls, text: str | None) -> str | None:
        try:
            return text and ",".join(str(ip_network(each.strip())) for each in text.split(","))
        except ValueError:
            raise _fault("Expected addresses or networks with commas between, such as 10.0.0.0/24") from None

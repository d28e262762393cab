"""Which children the launcher starts, on which ports and with which settings."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace

from rectoverso.errors import InputError
from rectoverso.resources import LANGUAGES
from rectoverso_services.children import Role
from rectoverso_services.ports import CAN_SHARE, Reservation, shown
from rectoverso_services.settings import LOOPBACK, Settings

_BACKENDS = {each: (f"{each} grammar", ["grammar", "--lang", each]) for each in LANGUAGES} | {
    "transfer": ("transfer", ["transfer"])
}
"""The name and arguments of each back end, under the translator's setting for its addresses."""
_FOR_CALLERS = ("max_", "tls_", "token", "backend_token", "drain_")
"""The settings that concern the outside. They would refuse what the translator itself asks."""
_SHARED = ["--shared-port"] if CAN_SHARE else []


@dataclass
class Plan:
    """Children in tiers. Each tier calls those before it, and so is stopped before them."""

    front: Reservation
    """The port that the launcher announces."""
    tiers: list[list[Role]] = field(default_factory=list)
    reservations: list[Reservation] = field(default_factory=list)
    """The other ports, which are kept for as long as the plan is."""
    page: str = ""
    """The address of the web page, if there is a gateway."""


def one_service(name: str, arguments: Sequence[str], settings: Settings) -> Plan:
    """Plan the processes of one service, which share its port."""
    front = Reservation(settings.host, settings.port)
    own = replace(settings, port=front.port, metrics_port=None)
    return Plan(front, [[Role(name, [*arguments, *_SHARED], own)] * settings.processes])


def gateway_alone(settings: Settings) -> Plan:
    """Plan the processes of a gateway, which share its port."""
    front = Reservation(settings.host, settings.gateway_port())
    return Plan(front, [_gateways(settings, front)], page=settings.gateway_url(front.port))


def all_services(settings: Settings, packs: Sequence[str]) -> Plan:
    """Plan the translator's processes, and as many of each back end, on loopback ports."""
    plan = Plan(Reservation(settings.host, settings.port))
    is_guarded = settings.token or settings.token_file or settings.tls_client_ca
    # Other users of this host must not get round the translator's check.
    secret = secrets.token_urlsafe() if is_guarded else None
    inner = _behind_translator(settings, secret)
    backends, addresses = [], {}
    for setting, (name, arguments) in _BACKENDS.items():
        ports = [Reservation(LOOPBACK, 0) for _ in range(settings.processes)]
        plan.reservations += ports
        addresses[setting] = ",".join(each.address for each in ports)
        arguments = [*arguments, *(f"--pack={folder}" for folder in packs), *_SHARED]
        backends += [Role(name, arguments, replace(inner, port=each.port)) for each in ports]
    front = replace(
        settings,
        port=plan.front.port,
        metrics_port=None,
        tls_ca=None,
        backend_token=secret,
        backend_token_file=None,
        **addresses,  # type: ignore[arg-type]
    )
    translator = Role("translator", ["translator", *_SHARED], front)
    plan.tiers += [backends, [translator] * settings.processes]
    if settings.http_port is not None:
        _add_gateway(plan, settings)
    return plan


def _add_gateway(plan: Plan, settings: Settings) -> None:
    if settings.tls_cert and not settings.tls_ca:
        raise InputError(
            "with TLS, --http-port needs --tls-ca: the gateway checks the translator's certificate"
        )
    plan.reservations.append(port := Reservation(settings.host, settings.gateway_port()))
    as_caller = replace(
        settings,
        translator=shown(settings.own_host(), plan.front.port),
        tls_ca=settings.tls_ca if settings.tls_cert else None,
        backend_token=None,
        backend_token_file=None,
    )
    plan.tiers.append(_gateways(as_caller, port))
    plan.page = settings.gateway_url(port.port)


def _gateways(settings: Settings, port: Reservation) -> list[Role]:
    own = replace(settings, http_port=port.port, metrics_port=None)
    return [Role("gateway", ["gateway", *_SHARED], own, reloads=False)] * settings.processes


def _behind_translator(settings: Settings, secret: str | None) -> Settings:
    usual = Settings()
    lifted = {}
    for name in (each.name for each in fields(Settings) if each.name.startswith(_FOR_CALLERS)):
        default = getattr(usual, name)
        lifted[name] = max(default, getattr(settings, name)) if name.startswith("max_") else default
    inner = replace(settings, **lifted)
    return replace(
        inner,
        host=LOOPBACK,
        processes=1,
        token=secret,
        metrics_port=None,
        log_text=False,
        max_calls=max(inner.max_calls, (inner.threads + inner.max_streams) * settings.processes),
    )

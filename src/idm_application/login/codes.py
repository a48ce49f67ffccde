"""The codes of a second factor, each of which works once."""

from attrs import evolve, frozen

from idm_application.kernel.ports import Vault
from idm_application.kernel.work import Work
from idm_application.login.ports import SECOND_FACTORS, TOTP_SEED, TotpCodes
from idm_domain.login import SecondFactor, recovery_digest


@frozen
class Codes:
    _vault: Vault
    _totp: TotpCodes

    def use(self, work: Work, factor: SecondFactor, code: str) -> str | None:
        """Uses up a TOTP or recovery code and says which it was; None if it is neither."""
        seed = self._vault.unseal(TOTP_SEED, factor.sealed_seed).decode()
        step = self._totp.matching_step(seed, code, work.now)
        if step is not None and step > factor.last_step:
            work.tx[SECOND_FACTORS].save(evolve(factor, last_step=step))
            return "totp"
        if (digest := recovery_digest(code)) in factor.recovery_digests:
            work.tx[SECOND_FACTORS].save(evolve(factor, recovery_digests=factor.recovery_digests - {digest}))
            return "recovery-code"
        return None

"""Mail by SMTP. TLS, where chosen, is never skipped, and the certificate is always checked."""

import contextlib
import smtplib
import ssl
from enum import StrEnum
from pathlib import Path

from attrs import field, frozen

from idm_adapters.mail.message import as_bytes, envelope
from idm_application.mail.ports import Mail, MailNotSent, MailRefused


class Tls(StrEnum):
    STARTTLS = "starttls"
    IMPLICIT = "implicit"
    NONE = "none"


@frozen(kw_only=True)
class SmtpMailer:
    host: str
    port: int
    tls: Tls
    user: str | None = None
    password: str = field(default="", repr=False)
    ca_file: Path | None = None
    timeout: float = 15  # for each step; all of a mail's steps must fit in the queue's lease

    @property
    def delivers(self) -> bool:
        return True

    def send(self, mail: Mail) -> None:
        sender, recipient = envelope(mail)
        # Errors give the reply's code without its text, which tends to repeat the recipient.
        try:
            with contextlib.closing(self._connect(sender.rpartition("@")[2])) as server:
                self._introduce(server)
                _hand_over(server, mail, sender, recipient)
        except smtplib.SMTPRecipientsRefused as error:
            raise MailRefused(f"the recipient was refused with {error.recipients[recipient][0]}") from None
        except smtplib.SMTPDataError as error:
            raise MailRefused(f"the content was refused with {error.smtp_code}") from None
        except smtplib.SMTPAuthenticationError as error:
            raise MailNotSent(f"SMTP_USER and SMTP_PASSWORD were refused with {error.smtp_code}") from None
        except smtplib.SMTPSenderRefused as error:
            raise MailNotSent(f"the sender {sender} was refused with {error.smtp_code}") from None
        except OSError as error:
            raise MailNotSent(f"{self.host}:{self.port}: {error}") from None

    def _connect(self, own_name: str) -> smtplib.SMTP:
        if self.tls is Tls.IMPLICIT:
            return smtplib.SMTP_SSL(
                self.host, self.port, own_name, timeout=self.timeout, context=self._trust()
            )
        return smtplib.SMTP(self.host, self.port, own_name, timeout=self.timeout)

    def _trust(self) -> ssl.SSLContext:
        return ssl.create_default_context(cafile=self.ca_file)

    def _introduce(self, server: smtplib.SMTP) -> None:
        if self.tls is Tls.STARTTLS:
            server.starttls(context=self._trust())
        server.ehlo_or_helo_if_needed()
        if self.user is not None:
            server.login(self.user, self.password)


def _hand_over(server: smtplib.SMTP, mail: Mail, sender: str, recipient: str) -> None:
    eight_bit = server.has_extn("8bitmime")
    options = ["BODY=8BITMIME"] if eight_bit else []
    if not (sender + recipient).isascii():
        if not server.has_extn("smtputf8"):
            raise MailRefused("the address needs SMTPUTF8, which the server does not offer")
        options.append("SMTPUTF8")
    server.sendmail(sender, [recipient], as_bytes(mail, eight_bit=eight_bit), options)
    with contextlib.suppress(OSError):  # the mail is accepted: a failed goodbye must not send it again
        server.quit()

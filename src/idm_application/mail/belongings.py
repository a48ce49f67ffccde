"""What erasure, export and the clean-up do with mail that is not sent yet."""

from idm_application.kernel.belongings import Belonging, Never
from idm_application.mail.ports import MAIL_QUEUE

QUEUED_MAIL = Belonging(
    port=MAIL_QUEUE,
    erase=lambda work, person: work.tx[MAIL_QUEUE].forget(person.id),
    export=Never("It is on its way to the person, and can hold a link that sets their password."),
    purge=lambda tx, now: {"mails": tx[MAIL_QUEUE].purge(now)},
)

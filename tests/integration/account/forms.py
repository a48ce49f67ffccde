"""Filling in the pages' forms as a browser would."""

from html.parser import HTMLParser

from tests.support.use_cases import PASSWORD


class Document(HTMLParser):
    def __init__(self, reply):
        super().__init__()
        self.elements = []
        self.text = ""
        self.feed(reply.text)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def all(self, wanted):
        return [attributes for tag, attributes in self.elements if tag == wanted]


def submit(client, page, **values):
    """Sends the page's first form."""
    document = Document(page)
    fields = {each["name"]: each.get("value", "") for each in document.all("input")}
    return client.post(document.all("form")[0]["action"], data=fields | values)


def form_login(client, name="ann", password=PASSWORD, **more):
    return submit(client, client.get("/portal/login"), username=name, password=password, **more)


def echo(client):
    return {"X-XSRF-TOKEN": client.cookies["XSRF-TOKEN"]}

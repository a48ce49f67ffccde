"""The HTTP routes. They only translate: the contexts check permissions, and a refusal becomes 403."""

from typing import Annotated

from fastapi import APIRouter, Depends, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from erp.production import Production, Recipe, StockLevel
from erp.quality import Quality, Reading
from erp.storage import SqlRecipeBook, SqlStock, SqlTemperatureLog
from idm_adapters.fastapi import Authorization

router = APIRouter()


def production(request: Request, auth: Authorization) -> Production:
    engine = request.app.state.engine
    return Production(auth, SqlRecipeBook(engine, auth), SqlStock(engine, auth))


def quality(request: Request, auth: Authorization) -> Quality:
    state = request.app.state
    return Quality(auth, state.audit_for(auth), SqlTemperatureLog(state.engine, auth))


InProduction = Annotated[Production, Depends(production)]
InQuality = Annotated[Quality, Depends(quality)]
Name = Annotated[str, Field(min_length=1, max_length=100)]


class RecipeBody(BaseModel):
    name: Name
    ingredients: dict[Name, Annotated[int, Field(gt=0, le=10**9)]]


class Movement(BaseModel):
    branch: Name
    article: Name
    grams: Annotated[int, Field(ge=-(10**9), le=10**9)]


class Measurement(BaseModel):
    branch: Name
    cold_store: Name
    celsius: Annotated[float, Field(ge=-100, le=100)]


async def invalid_body(_: Request, error: RequestValidationError) -> JSONResponse:
    """FastAPI's own reply quotes the input, and fails on one that JSON cannot hold, such as NaN."""
    causes = [{name: cause[name] for name in ("type", "loc", "msg")} for cause in error.errors()]
    return JSONResponse({"detail": causes}, 422)


@router.get("/recipes", tags=["Production"])
def list_recipes(context: InProduction) -> list[Recipe]:
    return context.list_recipes()


@router.post("/recipes", status_code=201, tags=["Production"])
def create_recipe(context: InProduction, body: RecipeBody) -> Recipe:
    return context.create_recipe(body.name, body.ingredients)


@router.get("/recipes/{recipe_id}", tags=["Production"])
def read_recipe(context: InProduction, recipe_id: str) -> Recipe:
    return context.read_recipe(recipe_id)


@router.put("/recipes/{recipe_id}", tags=["Production"])
def change_recipe(context: InProduction, recipe_id: str, body: RecipeBody) -> Recipe:
    return context.change_recipe(recipe_id, body.name, body.ingredients)


@router.delete("/recipes/{recipe_id}", status_code=204, tags=["Production"])
def delete_recipe(context: InProduction, recipe_id: str) -> None:
    context.delete_recipe(recipe_id)


@router.get("/stock", tags=["Production"])
def stock_levels(context: InProduction, branch: str | None = None) -> list[StockLevel]:
    return context.stock_levels(branch)


@router.post("/stock/movements", tags=["Production"])
def move_stock(context: InProduction, body: Movement) -> StockLevel:
    return context.move_stock(body.branch, body.article, body.grams)


@router.get("/temperatures", tags=["Quality"])
def readings(context: InQuality) -> list[Reading]:
    return context.readings()


@router.post("/temperatures", status_code=201, tags=["Quality"])
def record_temperature(context: InQuality, body: Measurement) -> Reading:
    return context.record_temperature(body.branch, body.cold_store, body.celsius)

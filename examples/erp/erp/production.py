"""The Production context: recipes, and stock by branch. It knows no users, roles or tokens."""

from dataclasses import dataclass
from enum import auto
from typing import Protocol
from uuid import uuid4

from idm_domain import Action, AuthorizationPort, NotFound, ResourceId, RuleViolation


class ProductionAction(Action):
    RECIPE_READ = auto()
    RECIPE_WRITE = auto()
    RECIPE_DELETE = auto()
    STOCK_READ = auto()
    MOVE_STOCK = "STOCK_WRITE"  # the context's own word for a permission of the policy


@dataclass(frozen=True)
class Recipe:
    """All branches of a tenant share it. `ingredients` gives grams by article."""

    id: str
    name: str
    ingredients: dict[str, int]


@dataclass(frozen=True)
class StockLevel:
    branch: str
    article: str
    grams: int


class RecipeBook(Protocol):
    """The recipes of the caller's tenant."""

    def all(self) -> list[Recipe]: ...

    def find(self, recipe_id: str) -> Recipe | None: ...

    def save(self, recipe: Recipe) -> None: ...

    def remove(self, recipe_id: str) -> None: ...


class Stock(Protocol):
    """The stock of the caller's tenant."""

    def in_reach(self) -> list[StockLevel]:
        """Of the caller's own branch, or of all branches for a caller who has none."""

    def of_branch(self, branch: str) -> list[StockLevel]: ...

    def add(self, branch: str, article: str, grams: int) -> StockLevel | None:
        """Changes nothing and gives None if the level would fall below zero."""


@dataclass(frozen=True)
class Production:
    """The use cases, for one caller."""

    auth: AuthorizationPort
    recipes: RecipeBook
    stock: Stock

    def list_recipes(self) -> list[Recipe]:
        self.auth.assert_can(ProductionAction.RECIPE_READ)
        return self.recipes.all()

    def read_recipe(self, recipe_id: str) -> Recipe:
        return self._recipe(ProductionAction.RECIPE_READ, recipe_id)

    def create_recipe(self, name: str, ingredients: dict[str, int]) -> Recipe:
        self.auth.assert_can(ProductionAction.RECIPE_WRITE)
        recipe = Recipe(str(uuid4()), name, ingredients)
        self.recipes.save(recipe)
        return recipe

    def change_recipe(self, recipe_id: str, name: str, ingredients: dict[str, int]) -> Recipe:
        recipe = Recipe(self._recipe(ProductionAction.RECIPE_WRITE, recipe_id).id, name, ingredients)
        self.recipes.save(recipe)
        return recipe

    def delete_recipe(self, recipe_id: str) -> None:
        self.recipes.remove(self._recipe(ProductionAction.RECIPE_DELETE, recipe_id).id)

    def stock_levels(self, branch: str | None = None) -> list[StockLevel]:
        if branch is None:
            self.auth.assert_can(ProductionAction.STOCK_READ)
            return self.stock.in_reach()
        self.auth.assert_can(ProductionAction.STOCK_READ, ResourceId("stock", branch, branch=branch))
        return self.stock.of_branch(branch)

    def move_stock(self, branch: str, article: str, grams: int) -> StockLevel:
        """Books goods in, or out if `grams` is negative."""
        self.auth.assert_can(ProductionAction.MOVE_STOCK, ResourceId("stock", branch, branch=branch))
        level = self.stock.add(branch, article, grams)
        if level is None:
            raise RuleViolation(f"{branch} has less than {-grams} g of {article}.", code="not_enough_stock")
        return level

    def _recipe(self, action: ProductionAction, recipe_id: str) -> Recipe:
        # Naming the resource lets a grant for this one recipe count.
        self.auth.assert_can(action, ResourceId("recipe", recipe_id))
        recipe = self.recipes.find(recipe_id)
        if recipe is None:
            raise NotFound("There is no such recipe.")
        return recipe

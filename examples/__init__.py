"""Ready requests. They ship with Knick, as the workbench and the OpenAPI document show them."""

"""Runs migrations on the connection that `lifecourse migrate` opened, inside its transaction."""

from alembic import context

from lifecourse.service.store.columns import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    render_as_batch=True,
    transactional_ddl=True,
)
with context.begin_transaction():
    context.run_migrations()

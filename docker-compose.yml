# A PostgreSQL server with PostGIS, and the program. Untried: it was written where no Docker engine runs.
#
#   export PGPASSWORD=...   # a password of your own, which the program reads too
#   docker compose up --detach --wait database
#   scripts/registry --db postgresql://registry@127.0.0.1:5432/registry init --crs EPSG:7855
services:
  database:
    image: postgis/postgis:16-3.5
    environment:
      POSTGRES_USER: registry
      POSTGRES_DB: registry
      POSTGRES_PASSWORD: ${PGPASSWORD:?Set PGPASSWORD to a password of your own}
      POSTGRES_INITDB_ARGS: --data-checksums
    ports:
      - 127.0.0.1:${REGISTRY_DB_PORT:-5432}:5432
    volumes:
      - register:/var/lib/postgresql/data
    shm_size: 512mb
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=registry]
      interval: 2s
      retries: 60
    restart: unless-stopped

  # The command in a container, on the files in this folder: docker compose run --rm registry check samples/subdivision.xml
  registry:
    build: .
    profiles: [command]
    depends_on: &database
      database:
        condition: service_healthy
    environment: &connection
      REGISTRY_DB: postgresql://registry@database/registry
      PGPASSWORD: ${PGPASSWORD:?Set PGPASSWORD to a password of your own}
    volumes:
      - .:/files

  # The back office, on http://127.0.0.1:5152. For a first account: docker compose run --rm registry user add NAME --role admin
  back-office:
    build: .
    depends_on: *database
    environment: *connection
    command: [serve, --urls, "http://0.0.0.0:5152"]
    ports:
      - 127.0.0.1:5152:5152
    restart: unless-stopped

volumes:
  register:

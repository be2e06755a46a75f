# The registry command, for use with a database elsewhere. Untried: it was written where no Docker engine runs.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
# Node.js bundles the pages.
RUN apt-get update && apt-get install --yes --no-install-recommends nodejs npm
WORKDIR /source
COPY . .
RUN dotnet publish src/Registry.Cli --output /app --use-current-runtime -p:PublishReadyToRun=true -p:RunAnalyzers=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# pg_dump and pg_restore, for backups. They must be no older than the server in docker-compose.yml.
RUN apt-get update && apt-get install --yes --no-install-recommends postgresql-client && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
USER $APP_UID
WORKDIR /files
ENTRYPOINT ["dotnet", "/app/Registry.Cli.dll"]

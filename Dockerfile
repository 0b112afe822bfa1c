FROM node:20-bookworm-slim AS node

FROM python:3.11-slim-bookworm AS build
# Building the wheel builds the web app, which the wheel then carries.
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules /usr/local/lib/node_modules
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
RUN python -m venv /opt/lifecourse \
    && /opt/lifecourse/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --home-dir /var/lib/lifecourse lifecourse \
    && install -d -o lifecourse -g lifecourse -m 700 /var/lib/lifecourse /var/cache/lifecourse
COPY --from=build /opt/lifecourse /opt/lifecourse
# The engine is compiled for the processor that runs it, on first use, into the cache folder.
ENV PATH=/opt/lifecourse/bin:$PATH \
    LIFECOURSE_DATA_DIR=/var/lib/lifecourse \
    LIFECOURSE_CACHE_DIR=/var/cache/lifecourse \
    MPLCONFIGDIR=/tmp/matplotlib
USER 10001:10001
EXPOSE 8000
ENTRYPOINT ["lifecourse"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
